import { LIMITS } from "@/lib/base/limits";
import { Problem, invalid } from "@/lib/base/problem";

const MAX_PIXELS = 4096 * 4096;
const STORED_SIDE = 256;

/** How PNG, JPEG, GIF and WebP files begin. Nothing else, and so no SVG, ever reaches a decoder. */
const RASTER = /^(89504e470d0a1a0a|ffd8ff|474946383[79]61|52494646.{8}57454250)/;

/** Re-encodes an upload as a small PNG, which drops metadata and anything else that was hidden in the file. */
export async function toLogo(file: Buffer): Promise<Uint8Array<ArrayBuffer>> {
  if (file.length > LIMITS.logoBytes) throw new Problem(413, `A logo may be at most ${LIMITS.logoBytes / 1024} KiB.`);
  if (!RASTER.test(file.toString("hex", 0, 12))) throw invalid("image", "Use a PNG, JPEG, GIF or WebP image.");

  const { default: sharp } = await import("sharp");
  const png = await sharp(file, { limitInputPixels: MAX_PIXELS })
    .autoOrient()
    .resize(STORED_SIDE, STORED_SIDE, { fit: "inside", withoutEnlargement: true })
    .png()
    .toBuffer()
    .catch(() => {
      throw invalid("image", "This image is damaged, or larger than 4096 × 4096 pixels.");
    });
  return new Uint8Array(png);
}
