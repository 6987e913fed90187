export * from './glb';
export * from './ico';
export * from './pcap';
export * from './png';
export * from './tar';
export * from './wav';
export * from './zip';
