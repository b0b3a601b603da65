/** A link as version 1 wrote it. People keep links, so this one must open for good: never regenerate it. */
export const VERSION_1 =
  "#v1.eJxVjjFuAjEUBe8y9S-wIIrkMsfIyoVZf-1-ZbGJbUKBOBHH4GKR6Whn3kjvRltVO_7Gj-WEZ15L1YZw1nLeFD_xXZ4PhK9CEKzrqQ2arK2v4dFyG2bWbRtmYo_wQZCJA8KBEISr2rL2V-kQ3Ch-LzF366bveK56fSdVY7K84KmxW14ad2G5xBpzV8Vz1NYRmmrCfwrJ_qxZyePOTpy4IJOTnbgQ7v-h5klD";
