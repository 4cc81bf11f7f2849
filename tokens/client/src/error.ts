/** Every failure of this package. `message` is a sentence for people, and `code` is for programs. */
export class GrubrelayError extends Error {
  override readonly name = "GrubrelayError";

  /**
   * @param code A contract error's name, such as `AlreadyMinted`; a provider's code, such as `notRelayed`; or one
   * of `badInput`, `badReply`, `unavailable`, `wrongChain`, `refused`, `noEther`, `reverted`, `walletBusy`,
   * `unknownChain`, `deadlinePassed`, `fateUnknown` and `unknown`.
   */
  constructor(
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Whether `error` is a `GrubrelayError` with one of the codes. */
export function hasCode(error: unknown, ...codes: string[]): error is GrubrelayError {
  return error instanceof GrubrelayError && codes.includes(error.code);
}
