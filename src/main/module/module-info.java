/** The other packages are internal. */
module dev.tealist {
    requires transitive org.teavm.jso;
    requires transitive org.teavm.jso.apis;
    requires static transitive org.jspecify;
    requires static teavm.interop;

    exports dev.tealist;
    exports dev.tealist.types;
}
