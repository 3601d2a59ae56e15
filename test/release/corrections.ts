import { TEXT } from "./outcomes";

/**
 * Where today's outcome is meant to differ from a release's: a wrong result put right, or a refusal lifted.
 * Each has the `releases` that it corrects, the case's `name`, `why`, and the outcome `now`, in the recorded form.
 */
export const CORRECTIONS = [
  {
    releases: ["a1f4ca8", "fbff264"],
    name: "missing lanes: LCM(A1:E4, F2:F4, B5:E5)",
    why: 'The plan ships on a lane whose cost stands for "forbidden", and a Note row under it now says so.',
    now: {
      cells: [
        ["", "Erie", "Gary", "Hays", "Iola"],
        ["Reno", 0, 15, 0, 25],
        ["Waco", 5, 0, 80, 0],
        ["Yuma", 65, 45, 0, 0],
        ["Total cost", 460105, "", "", ""],
        ["Unused supply", 50, "", "", ""],
        ["Note", TEXT, "", "", ""],
      ],
    },
  },
  {
    releases: ["a1f4ca8", "fbff264"],
    name: "numbers as text: SOLVE(A1:B2, C1:C2, A3:B3)",
    why: "One rate is below 0, and a Note row under the plan now points that out.",
    now: {
      cells: [
        [400, 800],
        [600, 0],
        ["Total cost", 4400],
        ["Unused supply", 300],
        ["Note", TEXT],
      ],
    },
  },
  {
    releases: ["fbff264"],
    name: "check(trucks, [30,60,40,0,0,30])",
    why: "The library's check refused a problem that needs a search, and now audits it.",
    now: { result: { breaches: [], totalCost: 10910, optimalCost: 10420, saving: 490, provenOptimal: true } },
  },
];
