<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.tealist.example</groupId>
  <artifactId>tea-shop</artifactId>
  <version>1</version>
  <description>A front end in Java alone. After mvn package, open index.html.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <teavm.version>0.16.0</teavm.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tealist</groupId>
      <artifactId>tealist</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <configuration>
          <compilerArgs>
            <arg>-Xlint:all,-classfile</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>${teavm.version}</version>
        <configuration>
          <mainClass>example.Main</mainClass>
          <targetDirectory>${project.build.directory}/js</targetDirectory>
          <optimizationLevel>ADVANCED</optimizationLevel>
          <minifying>true</minifying>
          <!-- Without it, a null dereference on WebAssembly is a trap and not an exception. -->
          <strict>true</strict>
        </configuration>
        <executions>
          <execution>
            <id>javascript</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <targetFileName>shop.js</targetFileName>
            </configuration>
          </execution>
          <execution>
            <id>webassembly</id>
            <goals>
              <goal>compile</goal>
              <goal>copy-webassembly-gc-runtime</goal>
            </goals>
            <configuration>
              <targetType>WEBASSEMBLY_GC</targetType>
              <targetFileName>shop.wasm</targetFileName>
              <runtimeFileName>wasm-runtime.js</runtimeFileName>
              <modular>true</modular>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
