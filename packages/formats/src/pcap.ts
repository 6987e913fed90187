export { Pcap } from './pcap/capture';
export { Ethernet, Ipv4, TcpHeader, Udp } from './pcap/protocols';
export { transportChecksum } from './pcap/transport-checksum';
