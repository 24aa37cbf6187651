/** Makes a value when it is first wanted. Every thread loads every module, and most never use their dearer constants. */
export function lazy<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
