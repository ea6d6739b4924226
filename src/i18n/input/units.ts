import { bilingual } from '../language';

export const unitNames = bilingual(
  {
    km: 'км',
    m: 'м',
    cm: 'см',
    mm: 'мм',
    MPa: 'МПа',
    kPa: 'кПа',
    daPa: 'даПа',
    Pa: 'Па',
    bar: 'бар',
    mbar: 'мбар',
    'kgf/cm2': 'кгс/см²',
    mmH2O: 'мм вод. ст.',
  },
  {
    km: 'km',
    m: 'm',
    cm: 'cm',
    mm: 'mm',
    MPa: 'MPa',
    kPa: 'kPa',
    daPa: 'daPa',
    Pa: 'Pa',
    bar: 'bar',
    mbar: 'mbar',
    'kgf/cm2': 'kgf/cm²',
    mmH2O: 'mm H₂O',
  },
);
