import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Starts another Next.js process, by default on the tests' build, and resolves when it listens. */
export async function startServer({
  env = {},
  port = 0,
  cwd = process.cwd(),
  command = ["start"],
}: { env?: Record<string, string>; port?: number; cwd?: string; command?: string[] } = {}) {
  port ||= await freePort();
  const args = ["node_modules/next/dist/bin/next", ...command, "--hostname", "127.0.0.1", "--port", String(port)];
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, TSDASH_FIXTURES: "1", NEXT_TELEMETRY_DISABLED: "1", ...env },
    // A group of its own, so that stopping it stops its workers too.
    detached: true,
  });
  const exited = once(child, "exit");

  let log = "";
  await new Promise<void>((resolve, reject) => {
    const hear = (chunk: Buffer) => {
      log += String(chunk);
      if (log.includes("Ready in")) resolve();
    };
    child.stdout.on("data", hear);
    child.stderr.on("data", hear);
    void exited.then(() => reject(new Error(`The server did not start:\n${log}`)));
  });

  return {
    port,
    url: `http://127.0.0.1:${port}`,
    log: () => log,
    async stop() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, "SIGKILL");
      await exited;
    },
  };
}
