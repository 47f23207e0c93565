package example;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;

@SpringBootApplication
public class Application {
    public static void main(String[] args) {
        SpringApplication.run(Application.class, args);
    }

    /** Fills the embedded database from a JSON array of cities. */
    @Bean
    InitializingBean cityLoader(JdbcTemplate database, ObjectMapper json, @Value("${cities.file}") File file) {
        return () -> database.batchUpdate(
                "insert into city (id, name, plain_name, country) values (?, ?, ?, ?)", read(json, file));
    }

    private static List<Object[]> read(ObjectMapper json, File file) throws IOException {
        List<Object[]> rows = new ArrayList<>();
        json.readTree(file)
                .forEach(city -> rows.add(new Object[] {
                    city.get("id").asLong(),
                    city.get("name").asText(),
                    City.plain(city.get("name").asText()),
                    city.get("country").asText()
                }));
        return rows;
    }
}
