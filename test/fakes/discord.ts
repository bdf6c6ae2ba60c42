// A fake of Discord's gateway and REST API on loopback. Like Discord, it refuses messages that exceed its limits.
import { EventEmitter, once } from "node:events";
import { buffer } from "node:stream/consumers";
import { WebSocketServer } from "ws";
import { listen } from "./loopback.ts";

const TOKEN = "a-token";
export const BOT = { id: "1", username: "Deckwright", discriminator: "0", bot: true };
export const GUILDS = ["100", "200"];

const MESSAGE_CONTENT = 32768;
const MAX_TEXT_INPUT = 4000;
const MANAGE_GUILD = "32";

function isTooLong({ content = "", embeds = [], choices = [], components = [] }) {
  const texts = embeds.flatMap(({ title, description, footer, fields = [] }) => [
    [title, 256],
    [description, 4096],
    [footer?.text, 2048],
    ...fields.flatMap(({ name, value }) => [
      [name, 256],
      [value, 1024],
    ]),
  ]);
  const others = [
    [content, 2000],
    [choices, 25],
    [texts.map(([text]) => text).join(""), 6000],
    ...choices.flatMap(({ name, value }) => [
      [name, 100],
      [value, 100],
    ]),
    ...components.map(({ label }) => [label, 45]),
  ];
  return [...texts, ...others].some(([text, most]) => text?.length > most);
}

function isMalformed(message) {
  const hasBareHost = ({ url }) => url && !/\.\w+$/.test(new URL(url).hostname);
  return isTooLong(message) || (message.embeds ?? []).some(hasBareHost);
}

function isMisdeclared({ name, description, options = [] }) {
  const optionalFirst = options.some(({ required }, at) => required && at > 0 && !options[at - 1].required);
  return (
    !/^[a-z-]{1,32}$/.test(name) || !/^.{1,100}$/.test(description) || optionalFirst || options.some(isMisdeclared)
  );
}

async function payloadOf(request) {
  const body = new Response(await buffer(request), { headers: { "content-type": request.headers["content-type"] } });
  if (!request.headers["content-type"]?.startsWith("multipart"))
    return { json: await body.json().catch(() => ({})), files: {} };
  const form = await body.formData();
  const parts = [...form].filter(([name]) => name.startsWith("files"));
  const files = await Promise.all(parts.map(async ([, file]) => [file.name, await file.text()]));
  return { json: JSON.parse(form.get("payload_json")), files: Object.fromEntries(files) };
}

export async function fakeDiscord({ grantsContent = true } = {}) {
  const fake = {
    commands: [],
    intents: [],
    answered: [],
    accepted: new Map(),
    refusesNext: false,
    refusesEmbeds: false,
    isDown: false,
    turnedAway: 0,
  };
  const answers = new EventEmitter().setMaxListeners(0);
  const deferred = new Map();
  const attachments = new Map();
  let [socket, sequence, lastId] = [undefined, 0, 1000];
  const dispatch = (t, d) => socket.send(JSON.stringify({ op: 0, t, s: ++sequence, d }));

  const { server, url, close } = await listen(async (request, response) => {
    const send = (status, json) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(json));
    const [, , , kind, id, token] = request.url.split(/[/?]/);
    if (attachments.has(request.url)) return response.end(attachments.get(request.url));
    const { json, files } = await payloadOf(request);
    if (!/^(interactions|webhooks)$/.test(kind) && request.headers.authorization !== `Bot ${TOKEN}`) {
      return send(401, { message: "401: Unauthorized", code: 0 });
    }
    if (kind === "gateway") {
      const limit = { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 1 };
      return send(200, { url: url.replace("http", "ws"), shards: 1, session_start_limit: limit });
    }
    if (kind === "applications") {
      if (json.some(isMisdeclared)) return send(400, { message: "Invalid Form Body", code: 50035 });
      fake.commands = json.map((command, at) => ({ ...command, id: String(at + 1), type: 1, application_id: id }));
      return send(200, fake.commands);
    }
    if (token === "typing") return response.writeHead(204).end();

    const to = kind === "channels" ? json.message_reference.message_id : token;
    const message = kind === "interactions" ? json.data : json;
    const refusal =
      fake.refusesNext || (fake.refusesEmbeds && message?.embeds?.[0]) ? 403 : isMalformed(message ?? {}) && 400;
    fake.refusesNext = false;
    if (refusal) send(refusal, { message: refusal === 403 ? "Missing Permissions" : "Invalid Form Body", code: 50035 });
    else if (kind === "interactions") response.writeHead(204).end();
    else
      send(200, {
        id: String(++lastId),
        channel_id: kind === "channels" ? id : "101",
        author: BOT,
        content: "",
        type: 0,
      });
    if (json.type === 5) return deferred.set(to, json.data);
    fake.answered.push(to);
    if (!refusal) fake.accepted.set(to, message);
    answers.emit(to, { ...message, embed: message.embeds?.[0], files, refusal, deferred: deferred.get(to) });
  });

  const verifyClient = () => {
    if (fake.isDown) fake.turnedAway++;
    return !fake.isDown;
  };
  new WebSocketServer({ server, verifyClient }).on("connection", (client) => {
    socket = client;
    client.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 45_000 } }));
    client.on("message", (bytes) => {
      const { op, d } = JSON.parse(bytes);
      if (op === 1) client.send(JSON.stringify({ op: 11 }));
      if (op === 6) dispatch("RESUMED", {});
      if (op !== 2) return;
      fake.intents.push(d.intents);
      if (d.intents & MESSAGE_CONTENT && !grantsContent) return client.close(4014);
      dispatch("READY", {
        v: 10,
        user: BOT,
        guilds: GUILDS.map((id) => ({ id, unavailable: true })),
        session_id: "session",
        resume_gateway_url: url.replace("http", "ws"),
        application: { id: BOT.id, flags: 0 },
      });
      for (const id of GUILDS) {
        const channels = [{ id: channelOf(id), type: 0, name: "decks" }];
        dispatch("GUILD_CREATE", { id, name: "Playgroup", unavailable: false, channels, roles: [], members: [] });
      }
    });
  });

  const channelOf = (guild) => String(Number(guild ?? 300) + 1);
  const newUser = () => ({ id: String(++lastId), username: `player${lastId}`, discriminator: "0" });

  function attach({ name, content, size = content.length }) {
    const id = String(++lastId);
    attachments.set(`/attachments/${id}`, content);
    return { id, filename: name, size, url: `${url}/attachments/${id}` };
  }

  /** Sends an event, and resolves to the bot's answer to it. */
  function ask(event, make) {
    const id = String(++lastId);
    dispatch(event, { id, ...make(id) });
    return Object.assign(
      once(answers, id).then(([answer]) => answer),
      { id },
    );
  }

  function interact(type, data, { user = newUser(), guild = GUILDS[0], manager = false } = {}) {
    return ask("INTERACTION_CREATE", (token) => ({
      application_id: BOT.id,
      type,
      token,
      version: 1,
      guild_id: guild,
      channel: { id: channelOf(guild), type: 0 },
      member: { user, roles: [], permissions: manager ? MANAGE_GUILD : "0" },
      app_permissions: "0",
      locale: "en-GB",
      entitlements: [],
      authorizing_integration_owners: {},
      data,
    }));
  }

  /** As on Discord, only commands that the bot has registered can be called. */
  function commandData(words, { file, ...values }, focused) {
    const [name, sub] = words.split(" ");
    const command = fake.commands.find((each) => each.name === name);
    const declared = (sub ? command.options.find((each) => each.name === sub) : command).options;
    const attachment = file && attach(file);
    const options = Object.entries({ ...values, ...(file && { file: attachment.id }) }).map(([name, value]) => {
      const { type, autocomplete } = declared.find((each) => each.name === name);
      return { name, value, type, ...(autocomplete && name === focused && { focused: true }) };
    });
    const resolved = file && { attachments: { [attachment.id]: attachment } };
    return { id: command.id, name, type: 1, resolved, options: sub ? [{ name: sub, type: 1, options }] : options };
  }

  return Object.assign(fake, {
    env: { DECKWRIGHT_DISCORD_URL: `${url}/api`, DISCORD_TOKEN: TOKEN },
    newUser,
    /** Sends a message, which is a direct message if `guild` is null. */
    say: (content, { user = newUser(), guild = GUILDS[0], file } = {}) =>
      ask("MESSAGE_CREATE", () => ({
        channel_id: channelOf(guild),
        ...(guild ? { guild_id: guild } : { channel_type: 1 }),
        author: user,
        content: grantsContent || !guild || content.includes(`<@${BOT.id}>`) ? content : "",
        type: 0,
        attachments: file ? [attach(file)] : [],
      })),
    slash: (words, values = {}, who) => interact(2, commandData(words, values), who),
    /** Asks for autocomplete choices. The last of `values` is the option being typed. */
    suggest: async (words, values) =>
      (await interact(4, commandData(words, values, Object.keys(values).at(-1)))).choices,
    submit({ custom_id, components }, typed, who) {
      const filled = components.map(({ component: { type, custom_id, value } }) => ({
        type: 18,
        component: { type, custom_id, value: (typed[custom_id] ?? value)?.slice(0, MAX_TEXT_INPUT) },
      }));
      return interact(5, { custom_id, components: filled }, who);
    },
    drop: (code) => socket.close(code),
    close() {
      socket?.terminate();
      close();
    },
  });
}
