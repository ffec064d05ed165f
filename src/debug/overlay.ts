import type { Session } from "../app/play.ts";
export class Overlay {
  constructor(readonly session: Session) {}
  show(_isShown: boolean): void {}
}
