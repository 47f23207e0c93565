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
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

@Controller
class CityController {
    private final CityRepository cities;

    CityController(CityRepository cities) {
        this.cities = cities;
    }

    @GetMapping("/")
    String page(Model model) {
        model.addAttribute("cities", find("", PageRequest.ofSize(20)));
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
    public String markVisited(@RequestParam(name = "id", defaultValue = "") List<Long> ids) {
        cities.findAllById(ids).forEach(city -> city.setVisited(true));
        return "redirect:/";
    }

    @PostMapping("/cities/{id}/toggle")
    @Transactional
    public String toggle(@PathVariable long id, Model model) {
        City city = cities.findById(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        city.setVisited(!city.isVisited());
        model.addAttribute("cities", new PageImpl<>(List.of(city)));
        return "cities :: row";
    }

    /** The id comes last in every order, or equal rows could repeat from one page to the next. */
    private Page<City> find(String text, Pageable page) {
        Sort sort = page.getSort().and(Sort.by("id"));
        return cities.findByNameContainingIgnoreCase(
                text, PageRequest.of(page.getPageNumber(), page.getPageSize(), sort));
    }
}
