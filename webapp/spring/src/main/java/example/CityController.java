package example;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.view.RedirectView;

@Controller
class CityController {
    private final CityRepository cities;
    private final Changes changes;

    CityController(CityRepository cities, Changes changes) {
        this.cities = cities;
        this.changes = changes;
    }

    @GetMapping("/")
    String page(@RequestParam(defaultValue = "") String q, Sort sort, Model model) {
        model.addAttribute("cities", find(q, PageRequest.of(0, 20, sort)));
        return "cities";
    }

    @GetMapping("/rows")
    String rows(@RequestParam(defaultValue = "") String q, Pageable page, Model model, HttpServletResponse response) {
        Page<City> found = find(q, page);
        model.addAttribute("cities", found);
        response.setHeader("X-Total-Count", Long.toString(found.getTotalElements()));
        return "cities :: row";
    }

    @PostMapping("/visited")
    @Transactional
    public RedirectView markVisited(
            @RequestParam(name = "id", defaultValue = "") List<Long> ids,
            @RequestParam(defaultValue = "false") boolean all,
            @RequestParam(defaultValue = "") List<Long> except,
            @RequestParam(defaultValue = "") String q,
            @RequestHeader(defaultValue = "") String referer) {
        if (all) {
            cities.visitAll(City.plain(q), except);
        } else {
            cities.findAllById(ids).forEach(city -> city.setVisited(true));
        }
        // Back to the search and the sort that the page had in its address.
        RedirectView back = new RedirectView("/" + referer.replaceFirst("^[^?]*", ""), true);
        back.setExpandUriTemplateVariables(false);
        return back;
    }

    @PostMapping("/cities/{id}/toggle")
    @Transactional
    public String toggle(@PathVariable long id, Model model) {
        City city = cities.findById(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        city.setVisited(!city.isVisited());
        changes.push(city);
        model.addAttribute("cities", new PageImpl<>(List.of(city)));
        return "cities :: row";
    }

    /** The id comes last in every order, or equal rows could repeat from one page to the next. */
    private Page<City> find(String text, Pageable page) {
        Sort sort = page.getSort().and(Sort.by("id"));
        return cities.findByPlainNameContaining(
                City.plain(text), PageRequest.of(page.getPageNumber(), page.getPageSize(), sort));
    }
}
