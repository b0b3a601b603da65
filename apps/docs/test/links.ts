/** A link as version 1 wrote it. People keep links, so this one must open for good: never regenerate it. */
export const VERSION_1 =
  "#v1.eJxVjjFuAjEUBe8y9S-wIIrkMsfIyoVZf-1-ZbGJbUKBOBHH4GKR6Whn3kjvRltVO_7Gj-WEZ15L1YZw1nLeFD_xXZ4PhK9CEKzrqQ2arK2v4dFyG2bWbRtmYo_wQZCJA8KBEISr2rL2V-kQ3Ch-LzF366bveK56fSdVY7K84KmxW14ad2G5xBpzV8Vz1NYRmmrCfwrJ_qxZyePOTpy4IJOTnbgQ7v-h5klD";

/** What `VERSION_1` holds, which is also how version 1 stored a table in the browser. */
export const VERSION_1_DATA = {
  sheet: {
    kind: "chores",
    people: ["Zoë", "Bo"],
    items: ["dishes", "bins"],
    cells: [
      ["3", "5"],
      ["4", "4"],
    ],
    weights: ["1", "1"],
    quantities: ["1", "1"],
    crews: ["1", "1"],
    reading: "ratings",
  },
  guarantee: "best",
  seed: 7,
  division: [
    [0, 1, 1],
    [1, 0, 1],
  ],
};

/** The three sorts of link that version 2 wrote. These too must open for good. */
export const VERSION_2 = {
  shifts:
    "#v2.eJxlUsFu6jAQ_BU050WygdLKt_a91x94x8gHk2yJi3Ei27QglH-vlqZUhIO96xnPyOvdM8qpZxgUtwkMQnR7Ob5yLv7DBRD64CLMGe_dBga59W8lg5Bb5iL4zscGBnXbJRYisWt83MIgueLj9oIdAmeY6oyeE4zsuYsg-MJ7ITStLGHvIwxA2LsjDDQGS-i56wPDVHiOInnpQPhzAuGvB-FfA_vrg8xlfuhBeE2-cafZxiUQtq5IcTtf6pbF5L8rh_TL14FdEp0l1ByCWFXQICxB13i85JaqG1Rfc2GmmuWVOU40yzu34w1rLeHNc2iy_HIuLhUpcKEWj3O1nqvVTK-MUqAb6GkCPcy0uocW99BUuB6FlsDS4Ao_V5T-jno9xim-GnV14s_Lk8V3XHqMS9hBZiUXGDy1GAjbg0suFpb52whByMwNjCL0Pl56okiRtnYYvgAJYbAM",
  ask: "#v2.eJx1zr0OgkAQBOB3mXobtLtOe-MDEIrVW8MF7id3h4QQ3t0cKsHCbiZfMrsz8hQECpw6EDLf-tJyBYJjW_J1iAmEzjgNhXvro5Tu_OC-HQTjLt7JBPXgPglh9FEnqHpeExSE0wTCk_uhrFZYaDMr2gx2p4e9thz1zo5YGkIQH8qrNU7OgXD2aAgmi31f_TxvfQBBS2bTQ2Gd3Wj8R5E7-bVmeQFUlVyJ",
  reply:
    "#v2.eJwdxzEKgCAUgOG7_PNbos2xC3QAcTCQiErlaVREdw_bvu-h3jlg0JC3G6H6aWuvHUL0e_N4aEHIQUuKGIaEoL4ucS4Ya9lTRuhw0nwiXL_VrwGhx7n3A9GuH8Y",
};
