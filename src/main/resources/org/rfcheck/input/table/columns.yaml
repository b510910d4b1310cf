# How labs head their columns. Letter case, spaces and punctuation do not count.
# A name under several keys goes to the first whose unit fits.
names:
  id: [id, transmitter id]
  radio: [radio, technology, radio technology, wireless technology, tech, rat, transmitter, module,
    radio module, function, system, service, interface, wireless interface, 技术, 制式]
  mode: [mode, operating mode, operation mode, test mode, tx mode, transmit mode, modulation,
    modulation type, modulation mode, protocol, standard, 模式]
  band: [band, frequency band, freq band, operating band, operation band, band name, 频段]
  channel: [channel, ch, channel no, channel number, test channel, 信道]
  antenna: [antenna, ant, antenna no, ant no, antenna number, antenna id, antenna port, ant port,
    port, chain, tx chain, tx antenna, 天线]
  report: [report, report no, report number, test report]
  frequency: [frequency, freq, f, channel, ch, band, frequency band, freq band, frequency range,
    freq range, channel frequency, channel freq, ch freq, operating frequency, operation frequency,
    operating frequency range, test frequency, tx frequency, tx freq, transmit frequency,
    center frequency, centre frequency, carrier frequency, low frequency, high frequency,
    lowest frequency, highest frequency, min frequency, start frequency, stop frequency, 频率]
  tuneUp: [tune up, tolerance, tol, tune up tolerance, power tolerance, tune up power tolerance,
    manufacturing tolerance, production tolerance, 容差]
  power: [power, pwr, p, conducted, conducted power, cond power, tx power, transmit power,
    transmitter power, tune up, tune up limit, target, power at antenna input terminal,
    power at antenna input, power at antenna, power to antenna, power into antenna,
    power input to antenna, antenna input power, 功率, 输出功率, 发射功率, 最大输出功率]
  eirp: [eirp, eirp power, power eirp, equivalent isotropically radiated power,
    equivalent isotropically radiated power eirp, effective isotropic radiated power]
  erp: [erp, erp power, power erp, effective radiated power, effective radiated power erp]
  fieldStrength: [field strength, electric field strength, e field strength, e field, e, emission,
    fundamental field strength, field strength of fundamental, 场强]
  gain: [gain, g, antenna gain, ant gain, antenna, ant, tx antenna gain, directional gain,
    gain of antenna, 增益, 天线增益]
  cableLoss: [cable loss, feeder loss, line loss, feed line loss]
  dutyCycle: [duty cycle, duty, duty factor, 占空比]
  groundReflection: [ground reflection, ground reflection factor, reflection factor]
  distance: [distance, dist, r, d, min distance, minimum distance, separation, separation distance,
    min separation, min separation distance, minimum separation distance, test separation distance,
    min test separation distance, minimum test separation distance, evaluation distance,
    exposure distance, distance to user, distance to body, test distance, testing distance, 距离]
  measuredAt: [measured at, measurement distance, measurement distance dmeas, measuring distance]
  correlated: [correlated]
  measuredSar: [measured sar, reported sar]
  measuredE: [measured e]
  measuredH: [measured h]
  exposure: [exposure, exposure class, exposure category, exposure environment, environment]
  bodyPart: [body part]
  antennaSpacing: [antenna spacing]
  product: [product, product name]
  model: [model, model no, model number, model name, 型号]
  applicant: [applicant]
  address: [address]
  fccId: [fcc id]
  ic: [ic, ic id]
  lab: [lab, test lab, laboratory]
  date: [date]
  density: [density, power density, power density s, calculated power density, pd, s, mpe, mpe result,
    calculated mpe, power density result, 功率密度]
  limit: [limit, limits, mpe limit, mpe limits, power density limit, limit of power density, pd limit,
    s limit, fcc limit, fcc mpe limit, 限值]
  ratio: [ratio, mpe ratio, exposure ratio, power density ratio, of limit, percent of limit,
    fraction of limit, s/limit, pd/limit, mpe/limit, power density/limit]
  exclusionResult: [exclusion result, sar exclusion result, sar test exclusion result,
    sar exclusion calculation, exclusion calculation]
  exclusionThreshold: [exclusion threshold, exclusion thresholds, sar exclusion threshold,
    sar test exclusion threshold, sar exclusion limit, 1 g sar exclusion threshold,
    1 g sar test exclusion threshold]
  pth: [pth, threshold pth, pth threshold, pth limit, limit pth, sar based threshold,
    sar based exemption threshold]
  result: [result, calculated, calculated result, calculation, calculation result]

# Words that leave the meaning of any header alone.
fillers: [at prediction frequency, at predication frequency, general population, uncontrolled,
  for general population exposure, worst case is, worst case, prediction, predication, predicted,
  maximum, max, peak, typical, dut, eut, rf, the, value, level, output, total]

# Words that say which power a column holds.
power:
  inclusive: [including, include, includes, incl, with, plus]
  tuneUp: [tune up, tuneup, tolerance]
  target: [target, nominal, rated, declared]
  measured: [measured, actual, burst]
  averaged: [source based, time averaged, time average, frame averaged, frame average, averaged,
    average, avg, av]

# The distance to a person in one report, and to the measuring antenna in the next.
testDistance: [test distance, testing distance]

# A gain that comes on top of the antenna's.
adding: [beamforming, bf, array, additional, extra, amplifier, mimo, correlation]

# Words that begin a row which is no transmitter.
total: [sum, total, simultaneous, 合计, 总和]
remark: [note, notes, remark, remarks, comment, result, conclusion, verdict, limit, where, 备注]

# Cells that stand for a figure still to come.
pending: [tbd, tbc, tba, tbm, todo, to do, to be, pending, unknown, open, missing, x, xx, xxx, 待定]

# A header that is not understood is refused if it has a word that could raise the exposure...
raising: [power, pwr, pout, ptx, gain, tolerance, tol, tune, tuneup, eirp, erp, field, sar, factor,
  beamforming, array, antennas, chains, streams, ntx, quantity, qty, reflection, amplifier, distance,
  separation]
# ...and none that marks a result or a remark.
harmless: [limit, limits, threshold, thresholds, margin, density, ratio, setting, index, class,
  estimated, exclusion, exemption, safe, safety, compliance, allowed, allowable, permissible,
  wavelength, supply]
