import type { Picture } from '../../sheets/model/chart';
import type { SheetModel } from '../../sheets/model/model';
import { bytesOfActions, type SheetStep } from './batches';
import { boxOf } from './geometry';

/** Where a PNG's header gives its size. */
const PNG_OFFSETS = { width: 16, height: 20 };

export function pictureStep(model: SheetModel, { png, area, description }: Picture): SheetStep {
  const header = new DataView(png.buffer, png.byteOffset, png.byteLength);
  const [width, height] = [header.getUint32(PNG_OFFSETS.width), header.getUint32(PNG_OFFSETS.height)];
  const box = boxOf(model, area);
  const scale = Math.min(box.width / width, box.height / height);
  const base64 = btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(''));
  return {
    bytes: base64.length + bytesOfActions(4),
    queue(sheet) {
      const shape = sheet.shapes.addImage(base64);
      shape.set({ left: box.left, top: box.top, width: width * scale, height: height * scale });
      shape.set({ lockAspectRatio: true, altTextDescription: description });
    },
  };
}
