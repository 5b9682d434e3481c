/** One figure of a server's `/metrics`, by its name and labels as they are printed. */
export async function metric(url: string, name: string): Promise<number> {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
  const line = lines.find((candidate) => candidate.startsWith(`${name} `));
  if (!line) throw new Error(`The server has no metric ${name}.`);
  return Number(line.slice(name.length));
}
