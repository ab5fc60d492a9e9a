/** log 2 = LN2_HIGH + LN2_LOW to within 2^−87. The first is a multiple of 2^−32 and the second is below 2^−33. */
export const LN2_HIGH = 0.6931471806019545;
export const LN2_LOW = -4.2009150726810846e-11;
