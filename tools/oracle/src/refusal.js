/** The error that a call throws. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was refused.");
}
