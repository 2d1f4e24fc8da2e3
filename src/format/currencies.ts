// A currency's code starts with its country's, so only the shared currencies need a list of countries.
const NATIONAL =
  'AED AFN ALL AMD AOA ARS AUD AZN BAM BDT BHD BND BOB BRL BWP BYN CAD CHF CLP CNY COP CRC CUP CZK DKK DOP DZD ' +
  'EGP ETB FJD GBP GEL GHS GTQ HKD HNL HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KRW KWD KZT LAK LBP ' +
  'LKR LYD MAD MDL MKD MMK MNT MOP MUR MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PHP PKR PLN PYG QAR RON ' +
  'RSD RUB RWF SAR SDG SEK SGD SYP THB TJS TMT TND TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND YER ZAR ZMW';
const SHARED = {
  EUR: 'AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM VA XK',
  USD: 'EC PR SV',
  CHF: 'LI',
  XOF: 'BF BJ CI ML NE SN TG',
  XAF: 'CF CG CM GA GQ TD',
};

/** The currency of the locale's country, which Intl does not tell. `XXX` if it is not known. */
export function currencyOf(tag: string): string {
  const region = new Intl.Locale(tag).maximize().region ?? 'XX';
  const shared = Object.entries(SHARED).find(([, regions]) => regions.includes(region));
  return shared?.[0] ?? NATIONAL.split(' ').find((code) => code.startsWith(region)) ?? 'XXX';
}
