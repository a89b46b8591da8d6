package dev.um4j.net.internal;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Tells the addresses of the public Internet from all others, after IANA's special-purpose address registries. */
final class PublicAddresses {
    private static final int IPV4_BYTES = 4;

    private static final List<Range> SPECIAL = Stream.of(
                    "0.0.0.0/8", // this network
                    "10.0.0.0/8", // private
                    "100.64.0.0/10", // carrier-grade NAT
                    "127.0.0.0/8", // loopback
                    "169.254.0.0/16", // link-local
                    "172.16.0.0/12", // private
                    "192.0.0.0/24", // protocol assignments
                    "192.0.2.0/24", // documentation
                    "192.88.99.0/24", // 6to4 relays
                    "192.168.0.0/16", // private
                    "198.18.0.0/15", // benchmarking
                    "198.51.100.0/24", // documentation
                    "203.0.113.0/24", // documentation
                    "224.0.0.0/3", // multicast, reserved and broadcast
                    "2001::/23", // protocol assignments, Teredo among them
                    "2001:db8::/32", // documentation
                    "2002::/16", // 6to4, which wraps any IPv4 address
                    "3fff::/20") // documentation
            .map(Range::of)
            .toList();

    private static final Range GLOBAL_IPV6 = Range.of("2000::/3");
    private static final Range NAT64 = Range.of("64:ff9b::/96");

    private PublicAddresses() {}

    static boolean isPublic(InetAddress address) {
        return isPublic(address.getAddress());
    }

    private static boolean isPublic(byte[] address) {
        if (NAT64.contains(address)) {
            // This is how a network without IPv4 reaches IPv4 hosts, so it is as public as the address inside.
            return isPublic(Arrays.copyOfRange(address, address.length - IPV4_BYTES, address.length));
        }
        return (address.length == IPV4_BYTES || GLOBAL_IPV6.contains(address))
                && SPECIAL.stream().noneMatch(range -> range.contains(address));
    }

    private record Range(int bytes, int hostBits, BigInteger network) {
        static Range of(String cidr) {
            int slash = cidr.indexOf('/');
            try {
                byte[] first = InetAddress.getAllByName(cidr.substring(0, slash))[0].getAddress();
                int hostBits = first.length * Byte.SIZE - Integer.parseInt(cidr.substring(slash + 1));
                return new Range(first.length, hostBits, new BigInteger(1, first).shiftRight(hostBits));
            } catch (UnknownHostException e) {
                throw new IllegalArgumentException(cidr, e);
            }
        }

        boolean contains(byte[] address) {
            return address.length == bytes
                    && new BigInteger(1, address).shiftRight(hostBits).equals(network);
        }
    }
}
