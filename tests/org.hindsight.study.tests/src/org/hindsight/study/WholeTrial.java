package org.hindsight.study;

import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Retention;
/** A test that only ./calibrate runs. The build has a slice. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "hindsight.calibration.whole", matches = "true")
@interface WholeTrial {}
