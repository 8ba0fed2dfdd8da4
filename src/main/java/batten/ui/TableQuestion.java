package batten.ui;

import batten.io.AmbiguousTableException;
import batten.io.Preview;
import batten.io.ReadOptions;

/**
 * What the user is asked about a table.
 *
 * @param options how it has been read so far, to which the answer is added
 */
record TableQuestion(String reason, AmbiguousTableException.Question topic, Preview preview, ReadOptions options) {}
