const MOST_REMEMBERED = 20_000;

/** A search asks about the same few texts thousands of times. The answers are shared, and must not be changed. */
export function remembering<Answer>(work: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) {
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      answer = work(text);
      answers.set(text, answer);
    }
    return answer;
  };
}
