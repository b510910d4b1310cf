// The keys of a device file, as the page offers them. The server decides what is valid.

const key = (name, label, unit, width = 80) => ({name, label, unit, width});

/** Columns that are shown even when empty. */
export const USUAL = ['id', 'radio', 'mode', 'frequency', 'power', 'gain'];

export const TRANSMITTER = [
  key('id', 'Transmitter', '', 104),
  key('radio', 'Radio', '', 84),
  key('mode', 'Mode', '', 60),
  key('antenna', 'Antenna'),
  key('frequency', 'Frequency', 'MHz', 124),
  key('power', 'Power', 'dBm'),
  key('eirp', 'EIRP', 'dBm'),
  key('erp', 'ERP', 'dBm'),
  key('fieldStrength', 'Field strength', 'dBuV/m', 100),
  key('measuredAt', 'Measured at', 'm'),
  key('tuneUp', 'Tune-up', 'dB', 68),
  key('gain', 'Gain', 'dBi', 70),
  key('cableLoss', 'Cable loss', 'dB'),
  key('dutyCycle', 'Duty cycle', '%'),
  key('distance', 'Own distance', 'cm', 96),
  key('groundReflection', 'Reflection'),
  key('correlated', 'Correlated'),
  key('diameter', 'Diameter', 'm'),
  key('efficiency', 'Efficiency'),
  key('measuredSar', 'Measured SAR', 'W/kg', 104),
  key('measuredE', 'Measured E', 'V/m'),
  key('measuredH', 'Measured H', 'A/m'),
  key('measuredDensity', 'Measured density', 'mW/cm2', 124),
  key('measurements', 'Positions', '', 96),
  key('report', 'Report'),
];

export const POSITION = [
  key('position', 'Position', '', 150),
  key('distance', 'Distance', 'cm', 100),
  key('e', 'E', 'V/m', 100),
  key('h', 'H', 'A/m', 100),
];

export const EXPOSURES = [['', 'General public'], ['occupational', 'Occupational']];
export const BODY_PARTS = [['', 'Head and body'], ['extremity', 'Extremity'], ['implant', 'Implant']];

export const DEVICE = [
  key('product', 'Product', '', 220),
  key('model', 'Model', '', 140),
  key('distance', 'Distance to a person', 'cm', 150),
  {name: 'exposure', label: 'Exposure', choices: EXPOSURES, usual: 'general'},
  {name: 'bodyPart', label: 'Body part', choices: BODY_PARTS, usual: 'head-body'},
  key('antennaSpacing', 'Antenna spacing', 'cm', 130),
];

export const EXHIBIT = [
  key('applicant', 'Applicant', '', 220),
  key('address', 'Address', '', 300),
  key('lab', 'Lab', '', 220),
  key('fccId', 'FCC ID', '', 140),
  key('ic', 'IC', '', 140),
  key('rulePart', 'FCC rule part', '', 110),
  key('reportNumber', 'Report number', '', 140),
  key('revision', 'Revision', '', 70),
  key('date', 'Date', '', 110),
  key('notes', 'Notes', '', 440),
];

export const DEVICE_ORDER = [...DEVICE, ...EXHIBIT].map(each => each.name)
  .concat('markets', 'properties', 'unsettled', 'transmitters', 'simultaneous', 'expect', 'claims');

export const same = (one, other) => String(one).toLowerCase() === String(other).toLowerCase();
export const isMap = value => typeof value === 'object' && value !== null && !Array.isArray(value);
export const listOf = value => (Array.isArray(value) ? value : value ? [value] : []);

/** A file may spell its keys in any letter case. */
const spelt = (object, name) => Object.keys(object).find(each => same(each, name));

export const get = (object, name) => (isMap(object) ? object[spelt(object, name)] : undefined);

/** An empty value removes the key. A new key goes to its place in the order. */
export function set(object, name, value, order = []) {
  const own = spelt(object, name);
  if (value === '') {
    delete object[own];
    return;
  }
  object[own ?? name] = value;
  if (own || !order.includes(name)) return;
  const later = order.slice(order.indexOf(name) + 1);
  const names = Object.keys(object);
  const first = names.findIndex(each => later.some(other => same(each, other)));
  for (const each of first < 0 ? [] : names.slice(first, -1)) {
    const moved = object[each];
    delete object[each];
    object[each] = moved;
  }
}

/** In a file a bare duty cycle is a fraction, which under the heading % would read a hundred times too low. */
export function inCell(text, unit) {
  const fraction = unit === '%' && /^[\d.,e-]+$/i.test(text) && Number(text.replace(',', '.'));
  return fraction > 0 && fraction <= 1 ? `${Number((fraction * 100).toPrecision(12))}%` : text;
}

/** A bare figure, range or tolerance takes the unit that its heading shows. */
export function withUnit(typed, unit) {
  const text = typed.trim();
  const bare = /^[<>≤≥]?[-+−]?[\d.,]+(e[-+]?\d+)?(\s*[-–~±]\s*[\d.,]+)?$/i.test(text);
  return unit && bare ? text + (unit === '%' ? '' : ' ') + unit : text;
}
