package org.allot.formats.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;

/** A port on this machine that tells whether anything called it. */
public final class Listener implements AutoCloseable {
    private final ServerSocketChannel port = ServerSocketChannel.open();

    public Listener() throws IOException {
        port.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)).configureBlocking(false);
    }

    public String url() {
        return "http://localhost:" + port.socket().getLocalPort() + "/a";
    }

    public boolean wasCalled() throws IOException {
        try (SocketChannel call = port.accept()) {
            return call != null;
        }
    }

    @Override
    public void close() throws IOException {
        port.close();
    }
}
