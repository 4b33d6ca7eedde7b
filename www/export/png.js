// A PNG of an SVG file, with its permalink and its size on paper.

/** The canvases to try in turn, as no browser tells its limit. The second is the most that iOS allowed before 2024. */
const CANVASES = [
  { side: 16_000, pixels: 50_000_000 },
  { side: 16_000, pixels: 4096 ** 2 },
  { side: 8192, pixels: 2048 ** 2 },
  { side: 4096, pixels: 1024 ** 2 },
];
/** For print: 600 dots an inch, where the image has 96. */
const SCALE = 6.25;
const PIXELS_PER_METRE = 96 / 0.0254;
/** The signature and the header chunk, which must come first. */
const HEADER_BYTES = 33;

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** @param {number} scale */
function resolution(scale) {
  const body = new TextEncoder().encode("pHYs\0\0\0\0\0\0\0\0\x01");
  for (const place of [4, 8])
    new DataView(body.buffer).setUint32(place, Math.round(scale * PIXELS_PER_METRE));
  return body;
}

/** @param {Uint8Array} body its type, and then its data */
function chunkOf(body) {
  const chunk = new Uint8Array(body.length + 8);
  chunk.set(body, 4);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, body.length - 4);
  fields.setUint32(body.length + 4, crc32(body));
  return chunk;
}

/**
 * The image as a PNG, or nothing if the browser cannot make one so large.
 * @param {HTMLImageElement} image
 * @param {number} scale
 */
async function painted(image, scale) {
  const [width, height] = [image.width, image.height].map((side) => Math.max(Math.floor(side * scale), 1));
  let canvas;
  try {
    canvas = new OffscreenCanvas(width, height);
    const context = canvas.getContext("2d");
    if (!context) return undefined;
    context.drawImage(image, 0, 0, width, height);
    // Safari may draw nothing without a word. The image has a white ground, so a clear pixel gives that away.
    const [, , , opacity] = context.getImageData(width / 2, height / 2, 1, 1).data;
    const png = opacity > 0 ? await canvas.convertToBlob() : undefined;
    return png && png.size > HEADER_BYTES ? png : undefined;
  } catch {
    return undefined;
  } finally {
    // Safari counts a discarded canvas against its memory for canvases until it is shrunk.
    if (canvas) canvas.width = canvas.height = 0;
  }
}

/**
 * @param {Blob} file an SVG file
 * @param {string} link
 */
export async function toPng(file, link) {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    const { width, height } = image;
    const scales = CANVASES.map(({ side, pixels }) =>
      Math.min(SCALE, side / Math.max(width, height), Math.sqrt(pixels / (width * height))),
    );
    for (const scale of new Set(scales)) {
      const png = await painted(image, scale);
      if (!png) continue;
      const chunks = [new TextEncoder().encode(`tEXtSource\0${link}`), resolution(scale)].map(chunkOf);
      const parts = [png.slice(0, HEADER_BYTES), ...chunks, png.slice(HEADER_BYTES)];
      // Down to the natural size the names read as on the page, and there is nothing to tell.
      const isCoarse = scale < Math.min(scales[0], 1);
      return {
        file: new Blob(parts, { type: "image/png" }),
        advice: isCoarse
          ? "This browser allowed only a reduced PNG, so small names may be blurred. SVG keeps every detail."
          : undefined,
      };
    }
    throw new Error("This browser could not make the PNG, even at a smaller size. Export SVG instead.");
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
