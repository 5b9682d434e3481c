/** Runs a check on each file and prints how it went. A failure fails the process, at its end. */
export async function checkEach(
  folder: string,
  names: Iterable<string>,
  check: (name: string) => unknown,
) {
  for (const name of names) {
    try {
      await check(name);
      console.log(`ok    ${folder}/${name}`);
    } catch (error) {
      console.log(`FAIL  ${folder}/${name}\n${error.message}`);
      process.exitCode = 1;
    }
  }
}
