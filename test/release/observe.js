// Prints what this checkout's build gives for every case of a kind, seen just as record.js sees a release.
// It is a process of its own, since the library cannot load HiGHS inside Jest.
const path = require("node:path");
const { loadAt } = require("./loadAt");

const checkout = path.join(__dirname, "../..");
const { casesOf, OBSERVERS, RELEASES, toJson } = loadAt(checkout, "observers.ts");
OBSERVERS[process.argv[2]](casesOf(RELEASES.at(-1))).then((outcomes) => console.log(toJson(outcomes)));
