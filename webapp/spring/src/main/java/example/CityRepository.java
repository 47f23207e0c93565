package example;

import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface CityRepository extends JpaRepository<City, Long> {
    Page<City> findByPlainNameContaining(String text, Pageable pageable);

    @Modifying
    @Query("update City set visited = true where locate(:text, plainName) > 0 and id not in :except")
    void visitAll(String text, List<Long> except);
}
