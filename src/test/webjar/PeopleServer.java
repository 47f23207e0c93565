import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Stands in for the Spring Boot application of docs/spring.md. It takes a folder of static files, and prints its port. */
public final class PeopleServer {
    private static final int TOTAL = 123_456;
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");

    private PeopleServer() {}

    public static void main(String[] args) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/webjars/", exchange -> {
            String path = "/META-INF/resources" + exchange.getRequestURI().getPath();
            try (InputStream file = PeopleServer.class.getResourceAsStream(path)) {
                sendFile(exchange, file == null ? null : file.readAllBytes());
            }
        });
        server.createContext("/api/people", PeopleServer::sendPage);
        server.createContext("/", exchange -> {
            Path file = Path.of(args[0], exchange.getRequestURI().getPath());
            sendFile(exchange, Files.isRegularFile(file) ? Files.readAllBytes(file) : null);
        });
        server.start();
        System.out.println(server.getAddress().getPort());
    }

    /** In the form of Spring Data's PagedModel. */
    private static void sendPage(HttpExchange exchange) throws IOException {
        Map<String, Integer> query = Arrays.stream(
                        exchange.getRequestURI().getQuery().split("&"))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));
        int start = query.get("page") * query.get("size");
        String content = IntStream.range(start, Math.min(TOTAL, start + query.get("size")))
                .mapToObj(id -> "{\"id\":%d,\"name\":\"Person %d\"}".formatted(id, id))
                .collect(Collectors.joining(","));
        String page = "{\"content\":[%s],\"page\":{\"totalElements\":%d,\"number\":%d,\"size\":%d}}"
                .formatted(content, TOTAL, query.get("page"), query.get("size"));
        send(exchange, "application/json", page.getBytes(StandardCharsets.UTF_8));
    }

    private static void sendFile(HttpExchange exchange, byte[] content) throws IOException {
        String path = exchange.getRequestURI().getPath();
        send(exchange, TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "text/plain"), content);
    }

    private static void send(HttpExchange exchange, String type, byte[] content) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
            exchange.sendResponseHeaders(content == null ? 404 : 200, content == null ? -1 : content.length);
            if (content != null) {
                exchange.getResponseBody().write(content);
            }
        }
    }
}
