export { Pcap, PcapHeader, pcapPacket } from './pcap/capture';
export { Ipv4, type Ipv4Input } from './pcap/ipv4';
export { Ipv6, type Ipv6Input } from './pcap/ipv6';
export { Ethernet, type EthernetInput, type LinkType } from './pcap/link';
export { TcpHeader, Udp } from './pcap/transport';
export { transportChecksum } from './pcap/transport-checksum';
