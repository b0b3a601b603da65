export async function packedOptions(): Promise<object> {
  return {};
}
