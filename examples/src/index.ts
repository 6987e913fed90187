export { Glb, GlbChunk } from './glb';
export { Ico } from './ico';
export { Pcap } from './pcap/capture';
export { Ethernet, Ipv4, TcpHeader, Udp } from './pcap/protocols';
export { transportChecksum } from './pcap/transport-checksum';
export { Png, PngChunk } from './png';
export { Wav, WavChunk } from './wav';
