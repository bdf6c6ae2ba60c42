# Not yet built with Docker itself: see docs/reference/hosting.md.
FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE /app/NOTICE.md ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/data data
COPY --from=build /app/examples examples
RUN ln -s /app/dist/cli/main.js /usr/local/bin/deckwright && install -d -o node -g node /data
USER node
ENV DECKWRIGHT_HOME=/data
VOLUME /data
WORKDIR /data
EXPOSE 4060
ENTRYPOINT ["deckwright"]
CMD ["serve", "--host", "0.0.0.0"]
