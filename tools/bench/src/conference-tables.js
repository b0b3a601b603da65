import { sequence } from "@evenhand/oracle";

const TOP_SCORE = 100;
const TOPICS_IN_FIELD = 8;

/** The greater the `crowding`, the more common are the first topics. */
const topicOf = (random, topics, crowding) => Math.floor(topics * random.next() ** crowding);

/**
 * Reviewers by papers, shaped like the affinity scores of a large conference. A reviewer has three topics and a
 * paper two; topics are unevenly popular, and lie in fields. A shared topic or field raises a score, about five of
 * the papers in her topics are strong matches, and one pair in 200 is a conflict. Each reviewer's scores are scaled
 * by a factor from `leastScale` to 1. A cost is a score of 1 to 100 taken from 101.
 */
function affinities(crowding, leastScale) {
  return (reviewers, papers, seed) => {
    const random = sequence(seed);
    const topics = Math.ceil(papers / 25);
    const subjects = Array.from({ length: papers }, () => [0, 1].map(() => topicOf(random, topics, 2)));
    return Array.from({ length: reviewers }, () => {
      const interest = new Uint8Array(topics + TOPICS_IN_FIELD);
      for (const strength of [20, 30, 45]) {
        const topic = topicOf(random, topics, crowding);
        const field = topic - (topic % TOPICS_IN_FIELD);
        for (let near = field; near < field + TOPICS_IN_FIELD; near++) interest[near] ||= strength / 3;
        interest[topic] = strength;
      }
      const fits = subjects.map(([main, other]) => Math.max(interest[main], 0.7 * interest[other]));
      const inTopics = fits.filter((fit) => fit >= 20).length;
      const scale = leastScale + (1 - leastScale) * random.next();
      return fits.map((fit) => {
        if (random.chance(1 / 200)) return null;
        const strong = fit >= 20 && random.chance(5 / inTopics) ? 40 : 0;
        const score = scale * (fit + strong + 25 * random.next());
        return TOP_SCORE + 1 - Math.min(Math.ceil(score) || 1, TOP_SCORE);
      });
    });
  };
}

export const CONFERENCES = {
  "reviewers spread like the papers": affinities(2, 0.7),
  // Here the cheapest assignment leaves envy.
  "reviewers crowded in few topics, some with low scores throughout": affinities(4, 0.3),
};
