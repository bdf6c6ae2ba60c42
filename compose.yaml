# Not yet run with Docker itself: see docs/reference/hosting.md. Settings go in a file named .env beside this one.
x-deckwright: &deckwright
  build: .
  init: true
  restart: unless-stopped
  # The server gives the requests in hand up to 60 seconds.
  stop_grace_period: 75s
  env_file: .env
  environment:
    DATABASE_URL: postgres://deckwright:${POSTGRES_PASSWORD:?Set it in .env}@database/deckwright
  volumes:
    - home:/data
  depends_on:
    database:
      condition: service_healthy

services:
  server:
    <<: *deckwright
    ports:
      - 127.0.0.1:4060:4060
    healthcheck:
      test: [CMD, node, --eval, "fetch('http://127.0.0.1:4060/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]

  bot:
    <<: *deckwright
    command: bot
    profiles: [bot]

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: deckwright
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new database listens only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, deckwright]
      interval: 5s
      start_period: 60s

volumes:
  home:
  database:
