import { beforeEach, expect, test, vi } from "vitest";
import { PhotoSaver } from "../../../../../src/app/screens/photo/photo-saver.ts";
import { download } from "../../../../../src/platform/files.ts";

vi.mock("../../../../../src/platform/files.ts", () => ({ download: vi.fn() }));
beforeEach(() => download.mockClear());

/** `answers` are the names of the errors that the share sheet gives in turn. After those it succeeds. */
function start(answers, size = { width: 1440, height: 2160 }) {
  const share = vi.fn(async () => {
    if (answers.length > 0) throw new DOMException("", answers.shift());
  });
  vi.stubGlobal("navigator", { userAgent: "", ...(answers && { share, canShare: () => true }) });
  const tryToMake = vi.fn(async () => ({ file: new File([], "photo.jpg"), ...size }));
  const notify = vi.fn();
  const saver = new PhotoSaver({ tryToMake, notify, onChange: () => {} });
  const nextFrame = async () => {
    saver.update();
    await new Promise((resolve) => setTimeout(resolve));
    return notify.mock.lastCall?.[0];
  };
  const press = () => {
    saver.save();
    return nextFrame();
  };
  return { saver, tryToMake, press, nextFrame };
}

test.each([
  ["cancelled", "AbortError", /^Not shared/],
  ["too late for its gesture", "NotAllowedError", /Press Save photo again/],
])(
  "a share that was %s keeps the file for the next press, until the picture changes",
  async (_, error, notice) => {
    const { saver, tryToMake, press } = start([error]);
    expect(await press()).toMatch(notice);
    expect(await press()).toBe("Photo shared.");
    expect(tryToMake).toHaveBeenCalledTimes(1);
    saver.pictureChanged();
    await press();
    expect(tryToMake).toHaveBeenCalledTimes(2);
    expect(download).not.toHaveBeenCalled();
  },
);

test("a share that is refused even within a gesture downloads", async () => {
  const { press } = start(["NotAllowedError", "NotAllowedError"]);
  await press();
  expect(await press()).toMatch(/refused/);
  expect(download).toHaveBeenCalledTimes(1);
});

test("with no share sheet it downloads once the view has loaded, and says if the photo is small", async () => {
  const { saver, tryToMake, press, nextFrame } = start(null, { width: 1365, height: 2048 });
  tryToMake.mockReturnValueOnce(null);
  await press();
  expect([saver.isBusy, download.mock.calls.length]).toEqual([true, 0]);
  expect(await nextFrame()).toMatch(/^Photo downloaded.* 1,365 × 2,048/);
});

test("a failure is named, and the next press tries again", async () => {
  const { tryToMake, press } = start([]);
  tryToMake.mockRejectedValueOnce(new Error("The graphics were reset."));
  expect([await press(), await press()]).toEqual(["The graphics were reset.", "Photo shared."]);
});
