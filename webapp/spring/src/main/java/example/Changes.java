package example;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Tells every open page when a city has been visited. */
@RestController
class Changes {
    private final Set<SseEmitter> pages = ConcurrentHashMap.newKeySet();

    @GetMapping("/changes")
    SseEmitter listen() throws IOException {
        SseEmitter page = new SseEmitter(0L);
        page.onCompletion(() -> pages.remove(page));
        page.send(SseEmitter.event().comment("open"));
        pages.add(page);
        return page;
    }

    void push(City city) {
        String html = "<span id=\"visited-%d\" hx-swap-oob=\"true\">%s</span>"
                .formatted(city.getId(), city.isVisited() ? "Yes" : "No");
        for (SseEmitter page : pages) {
            try {
                page.send(html);
            } catch (IOException | IllegalStateException closed) {
                pages.remove(page);
            }
        }
    }
}
