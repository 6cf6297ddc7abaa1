package org.shadownav.kit;

import java.util.Map;
import org.shadownav.api.Settings;

/** What the checks need to know of one kind of plug-in. Its methods throw InputExceptions. */
interface PluginUnderTest {
  /** How many ordinary inputs there are. */
  int INPUTS = 3;

  /** The answer to an ordinary input, as a value that can be compared. */
  Object answer(int input, Settings settings);

  /** Does some work with settings that may be extreme. */
  default void trySettings(Settings settings) {
    answer(0, settings);
  }

  /** Calls with empty and odd inputs, by what each input is. */
  Map<String, Runnable> oddCalls();

  /** Requires that the answers make sense. */
  void requireSense();
}
