import { type AddressInfo, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';

export interface Addresses {
  /** Where this machine reaches the server. */
  readonly url: string;
  /** Where other devices may; none when it listens on loopback only. */
  readonly networkUrls: readonly string[];
}

/** Interfaces of containers, virtual machines and VPNs, which a phone in the hall can't reach. */
const VIRTUAL_INTERFACE =
  /^(docker|br-|veth|virbr|vmnet|vboxnet|bridge|utun|tun|tailscale)|virtual|vmware/i;

export function addressesOf(
  { address, port }: AddressInfo,
  interfaces = networkInterfaces,
): Addresses {
  const urlOf = (host: string): string => `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
  if (address !== '::' && address !== '0.0.0.0') {
    const onLoopback = address === '::1' || address.startsWith('127.');
    return { url: urlOf(address), networkUrls: onLoopback ? [] : [urlOf(address)] };
  }
  const networkUrls = Object.entries(interfaces())
    .sort(([a], [b]) => Number(VIRTUAL_INTERFACE.test(a)) - Number(VIRTUAL_INTERFACE.test(b)))
    .flatMap(([, assigned = []]) => assigned)
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map((assigned) => urlOf(assigned.address));
  return { url: urlOf('127.0.0.1'), networkUrls };
}
