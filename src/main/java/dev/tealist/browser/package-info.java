/** Internal. Bindings that teavm-jso-apis lacks. */
@NullMarked
package dev.tealist.browser;

import org.jspecify.annotations.NullMarked;
