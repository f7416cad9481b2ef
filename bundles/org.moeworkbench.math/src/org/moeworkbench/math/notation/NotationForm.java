package org.moeworkbench.math.notation;

import java.util.List;

/**
 * A form of the notation, explained for content assist.
 *
 * @param opening what is written for the user, up to the first thing that they must give
 * @param closing what is written after that
 */
public record NotationForm(String usage, String opening, String closing, String meaning) {
  /** The forms of user functions. */
  public static final List<NotationForm> FUNCTIONS =
      List.of(
          new NotationForm(
              FunctionNotation.FORMS.get("ramp"),
              "ramp(best=",
              ", worst=)",
              "Fully acceptable at b, useless at w, and a straight line between. Either may be the"
                  + " larger."),
          new NotationForm(
              ">= x",
              ">= ",
              "",
              "A hard limit: x or more is fully acceptable, and anything less is useless."),
          new NotationForm(
              "<= x",
              "<= ",
              "",
              "A hard limit: x or less is fully acceptable, and anything more is useless."),
          function(
              "gaussian",
              "For an error: best at 0, half acceptable at 1.18 s, and useless beyond about 3 s."
                  + " Add centre=c if the best value is not 0."),
          function(
              "cauchy",
              "For an error: best at 0, half acceptable at a, and never quite useless. Add centre=c"
                  + " if the best value is not 0."),
          function("window", "Fully acceptable from low to high, and useless outside."),
          function(
              "table",
              "Your own curve: each value with its acceptance from 0 to 1, joined by straight"
                  + " lines."),
          function(
              "abs",
              "Any function of the value's size, whatever its sign. Use it for errors of speed and"
                  + " heading."),
          function(
              "classes",
              "How acceptable each reported class is. A class that is not listed is useless."),
          function("byTruth", "For each true class, how acceptable each reported class is."),
          function("correct", "Only the true class is acceptable."));

  /** The forms of stated values. */
  public static final List<NotationForm> OBSERVATIONS =
      List.of(
          observation("normal", "A bell curve with this mean and standard deviation."),
          observation("uniform", "Any value from low to high is equally likely."),
          observation(
              "triangular",
              "From low to high, and most likely at the mode: a three-point estimate."),
          observation(
              "lognormal",
              "Positive and skewed, as costs and times often are. g is the deviation of the natural"
                  + " logarithm."),
          observation(
              "rayleigh",
              "The length of an error that is normal, with deviation s, on each of two axes."),
          observation("samples", "Values that were seen, all equally likely."),
          observation("discrete", "A few values, each with its probability."),
          observation(
              "classes",
              "The probability of each class. Add truth=NAME if the true class is known."),
          observation(
              "interval",
              "One value, somewhere from low to high: for a figure that a supplier has not given."),
          observation(
              "fuzzy",
              "One value, surely from low to high and most plausibly at the middle one. Four values"
                  + " make a trapezium."),
          observation(
              "belief",
              "One value, with a mass of belief on each of some intervals or sets of classes."),
          observation(
              "unknown",
              "One value, such as a price, that is believed to follow the distribution inside."));

  private static NotationForm function(String name, String meaning) {
    return new NotationForm(FunctionNotation.FORMS.get(name), name + "(", ")", meaning);
  }

  private static NotationForm observation(String name, String meaning) {
    return new NotationForm(ObservationNotation.FORMS.get(name), name + "(", ")", meaning);
  }
}
