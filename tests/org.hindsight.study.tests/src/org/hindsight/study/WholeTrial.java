package org.hindsight.study;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that only ./calibrate runs. The build has a slice. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "hindsight.calibration.whole", matches = "true")
@interface WholeTrial {}
