// For the peers that have no bit fields: they read whole words, and these two split and join them.

export function splitWords({ first, second, length, id, word, ttl, protocol, checksum, source, target }) {
  return {
    version: first >> 4,
    ihl: first & 15,
    dscp: second >> 2,
    ecn: second & 3,
    length,
    id,
    flags: word >> 13,
    fragment: word & 8191,
    ttl,
    protocol,
    checksum,
    source,
    target,
  };
}

export function joinWords(header) {
  const { length, id, ttl, protocol, checksum, source, target } = header;
  const first = (header.version << 4) | header.ihl;
  const second = (header.dscp << 2) | header.ecn;
  const word = (header.flags << 13) | header.fragment;
  return { first, second, length, id, word, ttl, protocol, checksum, source, target };
}

/** The fields of the header as words, in a library's own big-endian integers. */
export function wordFields(u8, u16, u32) {
  return {
    first: u8,
    second: u8,
    length: u16,
    id: u16,
    word: u16,
    ttl: u8,
    protocol: u8,
    checksum: u16,
    source: u32,
    target: u32,
  };
}
