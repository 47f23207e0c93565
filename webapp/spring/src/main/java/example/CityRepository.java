package example;

import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface CityRepository extends JpaRepository<City, Long> {
    Page<City> findByNameContainingIgnoreCase(String text, Pageable pageable);
}
