/**
 * What people call a zone, besides its own city. An abbreviation means the clock on the wall, in
 * summer and in winter. These zones are suggested first, in this order.
 */
export const NICKNAMES: Record<string, string> = {
  UTC: 'GMT, UT, Z, Zulu',
  'Europe/London': 'BST, UK, British, England, Scotland, Wales, Edinburgh, Manchester',
  'Europe/Berlin': 'CET, CEST, MEZ, MESZ, Central European, Germany, Hamburg, Munich, Frankfurt',
  'America/New_York': 'ET, EST, EDT, Eastern, NYC, Boston, Miami, Atlanta, Washington DC',
  'America/Chicago': 'CT, CST, CDT, Central, Dallas, Houston, St Louis',
  'America/Denver': 'MT, MST, MDT, Mountain',
  'America/Los_Angeles': 'PT, PST, PDT, Pacific, LA, California, San Francisco, Seattle',
  'America/Toronto': 'Montreal, Ottawa',
  'America/Sao_Paulo': 'BRT, Brasilia, Rio de Janeiro',
  'Europe/Paris': 'France',
  'Europe/Madrid': 'Spain, Barcelona',
  'Europe/Athens': 'EET, EEST, Eastern European',
  'Europe/Moscow': 'MSK, St Petersburg',
  'Asia/Kolkata': 'Delhi, New Delhi, Mumbai, Chennai, Bengaluru, Bangalore',
  'Asia/Shanghai': 'China, Beijing',
  'Asia/Singapore': 'SGT',
  'Asia/Tokyo': 'JST',
  'Australia/Sydney': 'AET, AEST, AEDT, Canberra',
  'Pacific/Auckland': 'NZT, NZST, NZDT, New Zealand, Wellington',
  'Africa/Johannesburg': 'SAST, Cape Town',
  'America/Anchorage': 'AKT, AKST, AKDT, Alaska',
  'America/Phoenix': 'Arizona',
  'America/Halifax': 'ADT, Atlantic',
  'America/St_Johns': 'NST, NDT, Newfoundland',
  'America/Buenos_Aires': 'ART, Argentina',
  'Asia/Ho_Chi_Minh': 'Hanoi',
  'Australia/Adelaide': 'ACST, ACDT',
  'Australia/Perth': 'AWST',
  'Europe/Kyiv': 'Ukraine',
  'Europe/Lisbon': 'WET, WEST, Western European, Portugal',
  'Pacific/Honolulu': 'HST, Hawaii',
};

/**
 * Names that several zones go by. One that is also a nickname has that usual meaning, except to
 * someone who lives in a zone listed here.
 */
export const SHARED_NAMES: Record<string, string[]> = {
  IST: ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
  AST: ['America/Halifax', 'America/Puerto_Rico', 'Asia/Riyadh'],
  AMT: ['America/Manaus', 'Asia/Yerevan'],
  SST: ['Asia/Singapore', 'Pacific/Pago_Pago'],
  Georgia: ['Asia/Tbilisi', 'America/New_York'],
  Cordoba: ['America/Cordoba', 'Europe/Madrid'],
  'San Juan': ['America/Puerto_Rico', 'America/Argentina/San_Juan'],
  ACST: ['Australia/Darwin'],
  AEST: ['Australia/Brisbane'],
  BST: ['Asia/Dhaka'],
  CST: ['Asia/Shanghai', 'Asia/Taipei', 'America/Mexico_City', 'America/Regina'],
  EST: ['America/Panama', 'America/Jamaica', 'America/Cancun'],
  MST: ['America/Phoenix'],
  PST: ['Asia/Manila'],
};

/** Zones that Node lists under a city's former name or spelling. */
export const RENAMED: Record<string, string> = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Godthab': 'America/Nuuk',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
  'Europe/Kiev': 'Europe/Kyiv',
};
