package org.moeworkbench.tracks.read;

import java.util.List;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.tracks.Recording;

/**
 * A file as it was read.
 *
 * @param taken the format, columns and units that were taken, in words
 * @param gapTimes the times of rows that held no state, in order
 * @param doubts what may have been misread, without the file's name
 */
public record FileReading(
    Recording recording,
    String taken,
    long[] gapTimes,
    List<Message> warnings,
    List<Message> doubts) {}
