# The words of release 0.1.0, by which campaigns of format 1 are read. Never change this file.
# They are those of 0.2.0, but for these.
extends: 0.2.0
units.velocity:
  m/s: [ms, msec, ms1, mps, m秒, m毎秒, 'メートル毎?秒', 'met(er|re)spersecond']
  cm/s: [cms, cmsec, cms1, cmps, cm秒, cm毎秒, 'センチ(メートル)?毎?秒']
  mm/s: [mms, mmsec, mms1, mmps, mm秒, mm毎秒, 'ミリ(メートル)?毎?秒']
  m/min: [mmin, m分]
  km/h: [kmh, kph]
  ft/s: [fts, ftsec, fps]
  kn: [kn, 'kts?', 'knots?', ノット]
