import type { Picture, SheetModel } from '../../sheets/model/model';
import { pictureBox } from '../geometry';
import { base64Of } from './base64';
import { bytesOfActions, type SheetStep } from './batches';

export function pictureStep(model: SheetModel, picture: Picture): SheetStep {
  const base64 = base64Of(picture.png);
  return {
    bytes: base64.length + bytesOfActions(4),
    finish: 'pictures',
    queue(sheet) {
      const shape = sheet.shapes.addImage(base64);
      shape.set(pictureBox(model, picture));
      shape.set({ lockAspectRatio: true, altTextDescription: picture.description });
    },
  };
}
