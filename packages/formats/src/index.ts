export * from './glb';
export * from './ico';
export * from './pcap';
export * from './png';
export * from './wav';
